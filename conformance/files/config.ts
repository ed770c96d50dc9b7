import { z } from "zod";
import { readingsSchema, type Readings } from "../../spec/protocol/settings";
import { readJson } from "./json";

const version = 1;

export const CONFIG = {
  name: "configuration",
  version,
  schema: z.strictObject({
    version: z.literal(version).optional(),
    readings: readingsSchema.partial().default({}),
  }),
};

/** The readings that a configuration file states. */
export function readReadings(path: string | undefined): Partial<Readings> {
  return path === undefined ? {} : readJson(path, CONFIG).readings;
}
