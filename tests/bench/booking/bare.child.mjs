// The baseline: a route that only parses its body and inserts it.
import { createServer } from "node:http";
import { json } from "node:stream/consumers";
import pg from "pg";

const pool = new pg.Pool({ connectionString: process.env.DATABASE_URL, max: 10 });
await pool.query("CREATE TABLE bare (patient uuid, doctor uuid, start timestamptz)");

const server = createServer(async (request, response) => {
  const { patientId, practitionerId, start } = await json(request);
  await pool.query("INSERT INTO bare VALUES ($1, $2, $3)", [patientId, practitionerId, start]);
  response.writeHead(201).end();
});
server.listen(0, "127.0.0.1", () => process.send(server.address().port));
process.on("disconnect", () => process.exit());
