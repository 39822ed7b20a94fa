import { createServer } from 'node:net';
import { aggregate, find, Query } from 'mingo';
import { mongo } from 'mongoose';

// Enough of MongoDB's wire protocol for the real driver to talk to, on loopback, with mingo for the queries.
// It shows what Charline sends. It is no evidence of how a real server plans, locks or replicates.

const { BSON } = mongo;
const [OP_REPLY, OP_QUERY, OP_MSG] = [1, 2004, 2013];
const HEADER_BYTES = 16;
const MORE_TO_COME = 2;

const documentAt = (bytes, at) => BSON.deserialize(bytes.subarray(at, at + bytes.readInt32LE(at)));

/** The command of an OP_MSG, with each document sequence as a field of it. */
function readCommand(message) {
  const command = {};
  for (let at = HEADER_BYTES + 4; at < message.length; at += 1 + message.readInt32LE(at + 1)) {
    if (message[at] === 0) Object.assign(command, documentAt(message, at + 1));
    else {
      const nameEnd = message.indexOf(0, at + 5);
      const documents = [];
      const end = at + 1 + message.readInt32LE(at + 1);
      for (let next = nameEnd + 1; next < end; next += message.readInt32LE(next))
        documents.push(documentAt(message, next));
      command[message.toString('utf8', at + 5, nameEnd)] = documents;
    }
  }
  return command;
}

function reply(request, opCode, body) {
  const preamble = Buffer.alloc(opCode === OP_REPLY ? 20 : 5);
  if (opCode === OP_REPLY) preamble.writeInt32LE(1, 16);
  const message = Buffer.concat([Buffer.alloc(HEADER_BYTES), preamble, BSON.serialize(body)]);
  message.writeInt32LE(message.length, 0);
  message.writeInt32LE(request.readInt32LE(4), 8);
  message.writeInt32LE(opCode, 12);
  return message;
}

const matching = (documents, filter) => {
  const document = documents.get(filter._id);
  return document && new Query(filter).test(document);
};

/** Each takes a collection's documents by id. */
const WRITES = {
  insert(documents, command) {
    for (const [index, document] of command.documents.entries()) {
      if (documents.has(document._id))
        return { n: index, writeErrors: [{ index, code: 11000, errmsg: 'E11000 duplicate key error' }] };
      documents.set(document._id, document);
    }
    return { n: command.documents.length };
  },
  update(documents, { updates }) {
    const n = updates.filter(({ q, u }) => matching(documents, q) && documents.set(q._id, u)).length;
    return { n, nModified: n };
  },
  delete: (documents, { deletes }) => ({
    n: deletes.filter(({ q }) => matching(documents, q) && documents.delete(q._id)).length,
  }),
};

const READS = {
  find(documents, { filter = {}, sort, limit }) {
    const cursor = find([...documents.values()], filter);
    return (sort ? cursor.sort(sort) : cursor).all().slice(0, limit);
  },
  aggregate: (documents, { pipeline }) => aggregate(structuredClone([...documents.values()]), pipeline),
};

/** Starts a one-member replica set, or a standalone server, which has no transactions. */
export async function startMongoDouble({ standalone = false, port = 0 } = {}) {
  const collections = new Map();
  const transactions = new Map();
  const sockets = new Set();
  const commands = [];
  let host = '';

  const hello = () => ({
    helloOk: true,
    ismaster: true,
    isWritablePrimary: true,
    minWireVersion: 0,
    maxWireVersion: 21,
    logicalSessionTimeoutMinutes: 30,
    maxBsonObjectSize: 2 ** 24,
    maxMessageSizeBytes: 48_000_000,
    maxWriteBatchSize: 100_000,
    ...(standalone ? {} : { setName: 'double', hosts: [host], primary: host, me: host }),
  });

  /** A transaction works on a copy, and its writes are made again at the commit. */
  function write(name, command, documents, session) {
    if (command.autocommit !== false) return WRITES[name](documents, command);
    if (command.startTransaction) transactions.set(session, { copy: new Map(documents), redo: [] });
    const { copy, redo } = transactions.get(session);
    redo.push(() => WRITES[name](documents, command));
    return WRITES[name](copy, command);
  }

  function run(command) {
    const [name] = Object.keys(command);
    if (/^(hello|ismaster)$/i.test(name)) return hello();
    commands.push(command);
    const ns = `${command.$db}.${command[name]}`;
    const documents = collections.get(ns) ?? collections.set(ns, new Map()).get(ns);
    const session = command.lsid?.id.toString('hex');
    if (name in WRITES) return write(name, command, documents, session);
    if (name in READS)
      return { cursor: { id: BSON.Long.ZERO, ns, firstBatch: READS[name](documents, command) } };
    if (name === 'commitTransaction') for (const again of transactions.get(session).redo) again();
    if (/^(ping|endSessions|createIndexes|dropDatabase|(commit|abort)Transaction)$/.test(name)) return {};
    if (name === 'saslStart') return { ok: 0, code: 18, errmsg: 'Authentication failed.' };
    return { ok: 0, code: 59, codeName: 'CommandNotFound', errmsg: `no such command: ${name}` };
  }

  function answer(socket, message) {
    if (message.readInt32LE(12) === OP_QUERY)
      return socket.write(reply(message, OP_REPLY, { ok: 1, ...hello() }));
    const body = { ok: 1, ...run(readCommand(message)) };
    if (!(message.readInt32LE(HEADER_BYTES) & MORE_TO_COME)) socket.write(reply(message, OP_MSG, body));
  }

  const server = createServer((socket) => {
    let pending = Buffer.alloc(0);
    sockets.add(socket.setNoDelay());
    socket.on('error', () => undefined);
    socket.on('data', (chunk) => {
      pending = Buffer.concat([pending, chunk]);
      while (pending.length >= 4 && pending.length >= pending.readInt32LE(0)) {
        answer(socket, pending.subarray(0, pending.readInt32LE(0)));
        pending = pending.subarray(pending.readInt32LE(0));
      }
    });
  });
  await new Promise((listening) => server.listen(port, '127.0.0.1', listening));
  host = `127.0.0.1:${server.address().port}`;
  return {
    host,
    port: server.address().port,
    /** Every command but the handshakes, in order. */
    commands,
    collections,
    stop() {
      for (const socket of sockets) socket.destroy();
      return new Promise((closed) => server.close(closed));
    },
  };
}
