export * from "@birkhoff/verify";
