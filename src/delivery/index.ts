export type { Dialect } from "./api/dialect.js";
export { FileTooLarge } from "./api/download.js";
export { type JobContext, type JobHandler, requestJob } from "./jobs.js";
export { enqueue, withdraw } from "./out/outbox.js";
export { type Arrival, type Delivery, type DeliveryOptions, startDelivery } from "./start.js";
