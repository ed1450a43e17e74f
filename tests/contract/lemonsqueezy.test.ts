import { contract } from "./provider";

contract("lemonsqueezy");
