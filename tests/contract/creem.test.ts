import { contract } from "./provider";

contract("creem");
