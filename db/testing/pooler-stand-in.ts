import { connect, createServer, type Socket } from 'node:net';
import { listenOnLoopback } from '@/lib/server/platform/outbound-http/testing/loopback-server';

const SSL_REQUEST = 80877103;

function message(type: string, body: Buffer) {
  const head = Buffer.from(`${type}    `);
  head.writeInt32BE(body.length + 4, 1);
  return Buffer.concat([head, body]);
}

/** Calls back with each whole message. Those of a client have no type until it has been greeted. */
function readMessages(socket: Socket, onMessage, isTyped = () => true) {
  let unread = Buffer.alloc(0);
  socket.setNoDelay().on('error', () => {});
  socket.on('data', (chunk) => {
    unread = Buffer.concat([unread, chunk]);
    for (let start = Number(isTyped()); unread.length >= start + 4; start = Number(isTyped())) {
      const end = start + unread.readInt32BE(start);
      if (unread.length < end) return;
      const bytes = unread.subarray(0, end);
      unread = unread.subarray(end);
      onMessage(start ? String.fromCharCode(bytes[0]) : '', bytes);
    }
  });
}

/**
 * Pools by transaction, as PgBouncer does, for a login that Postgres trusts. Sessions are lent in rotation, so that
 * whatever a client leaves in one is missed at once.
 */
export async function startPoolerStandIn(postgresPort: number, size: number) {
  const [clients, sessions, idle, waiting] = [new Set<Socket>(), new Set(), [], []];
  let startup: Buffer;

  function openSession() {
    const session = { socket: connect(postgresPort, '127.0.0.1'), client: undefined, isReady: false };
    sessions.add(session);
    session.socket.write(startup);
    readMessages(session.socket, (type, bytes) => {
      const { client } = session;
      client?.socket.write(bytes);
      if (type !== 'Z') return;
      if (client && (--client.unanswered > 0 || client.isMidQuery || bytes.at(-1) !== 'I'.charCodeAt(0)))
        return;
      if (client) client.session = undefined;
      Object.assign(session, { client: undefined, isReady: true });
      idle.push(session);
      lend();
    });
    session.socket.on('close', () => {
      sessions.delete(session);
      if (idle.includes(session)) idle.splice(idle.indexOf(session), 1);
      for (const client of session.isReady ? [session.client] : waiting.splice(0)) client?.socket.destroy();
      lend();
    });
  }

  function lend() {
    while (waiting.length > 0 && idle.length > 0) {
      const [client, session] = [waiting.shift(), idle.shift()];
      [client.session, session.client] = [session, client];
      session.socket.write(Buffer.concat(client.unsent.splice(0)));
    }
    while (waiting.length > 0 && sessions.size < size) openSession();
  }

  function greet(client, bytes: Buffer) {
    if (bytes.readInt32BE(4) === SSL_REQUEST) return client.socket.write('N');
    startup ??= bytes;
    client.isGreeted = true;
    const parameters = [
      'client_encoding\0UTF8\0',
      'DateStyle\0ISO, MDY\0',
      'standard_conforming_strings\0on\0',
    ];
    client.socket.write(
      Buffer.concat([
        message('R', Buffer.alloc(4)),
        ...parameters.map((text) => message('S', Buffer.from(text))),
        message('K', Buffer.alloc(8, 0x7f)),
        message('Z', Buffer.from('I')),
      ]),
    );
  }

  function forward(client, type: string, bytes: Buffer) {
    if (type === 'X') return client.socket.end();
    client.isMidQuery = type !== 'S' && type !== 'Q';
    if (!client.isMidQuery) client.unanswered++;
    if (client.session) return client.session.socket.write(bytes);
    if (client.unsent.push(bytes) === 1) waiting.push(client);
    lend();
  }

  const server = createServer((socket) => {
    const client = { socket, isGreeted: false, unsent: [], unanswered: 0, session: undefined };
    clients.add(socket);
    readMessages(
      socket,
      (type, bytes) => (type ? forward(client, type, bytes) : greet(client, bytes)),
      () => client.isGreeted,
    );
    socket.on('close', () => {
      clients.delete(socket);
      if (waiting.includes(client)) waiting.splice(waiting.indexOf(client), 1);
      client.session?.socket.destroy();
    });
  });

  return {
    port: await listenOnLoopback(server),
    async close() {
      server.close();
      waiting.length = 0;
      for (const socket of [...clients, ...[...sessions].map(({ socket }) => socket)]) socket.destroy();
    },
  };
}
