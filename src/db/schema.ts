export * from "./tables/delivery.js";
export * from "./tables/harvest.js";
export * from "./tables/roster.js";
export * from "./tables/system.js";
