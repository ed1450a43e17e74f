import { contract } from "./provider";

contract("stripe");
