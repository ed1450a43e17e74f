import { contract } from "./provider";

contract("paddle");
