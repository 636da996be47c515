// The program that the Python client runs. A static import would be bundled into what the command loads at its start.
const { serve } = await import("./order.ts");
await serve();

export {};
