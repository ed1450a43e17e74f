import { contract } from "./provider";

contract("polar");
