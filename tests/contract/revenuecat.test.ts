import { contract } from "./provider";

contract("revenuecat");
