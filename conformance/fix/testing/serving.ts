import { serveFix } from "../acceptor";
import { configFile, type Config } from "./configs";

/** Lends the port of a reference acceptor. */
export async function serving<Value>(config: Config, use: (port: number) => Promise<Value>): Promise<Value> {
  const acceptor = await serveFix(configFile(config));
  try {
    return await use(Number(acceptor.address.split(":")[1]));
  } finally {
    await acceptor.close();
  }
}
