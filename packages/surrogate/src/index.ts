import { Campaign } from "./campaign.ts";

export const searchEngine = Campaign.open;
