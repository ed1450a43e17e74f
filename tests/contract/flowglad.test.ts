import { contract } from "./provider";

contract("flowglad");
