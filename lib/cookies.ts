export const DISCOUNT_COOKIE = "discount";
