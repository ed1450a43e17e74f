import { contract } from "./provider";

contract("recur");
