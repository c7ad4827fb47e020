import { PrismaPg } from "@prisma/adapter-pg";

type Connected = Awaited<ReturnType<PrismaPg["connect"]>>;
type Transaction = Awaited<ReturnType<Connected["startTransaction"]>>;

/** COMMIT and ROLLBACK are statements too, so they wait for all that was sent before them. */
function oneAtATime(transaction: Transaction): Transaction {
  let last: Promise<unknown> = Promise.resolve();

  function inTurn<Query, Result>(send: (query: Query) => Promise<Result>): typeof send {
    return (query) => {
      const result = last.then(() => send(query));
      last = result.catch(() => undefined);
      return result;
    };
  }

  transaction.queryRaw = inTurn(transaction.queryRaw.bind(transaction));
  transaction.executeRaw = inTurn(transaction.executeRaw.bind(transaction));
  return transaction;
}

/**
 * Prisma loads a row's relations side by side, even on a transaction's one connection. pg has
 * deprecated queueing such statements itself, so here they take turns.
 */
export class Adapter extends PrismaPg {
  override async connect(): Promise<Connected> {
    const connected = await super.connect();
    const start = connected.startTransaction.bind(connected);
    connected.startTransaction = async (isolation) => oneAtATime(await start(isolation));
    return connected;
  }
}
