import { spawn, spawnSync } from 'node:child_process';
import { randomUUID } from 'node:crypto';
import { once } from 'node:events';
import fs from 'node:fs';
import { join } from 'node:path';
import { importAssemblies, indexTests, openStore, StoreUnavailableError } from '@charline/assemblies';
import { floorElement, floorTest, manyTests } from '@charline/assemblies/records.fixture';
import { COMMAND, workspace } from './command';
import { startMongoDouble } from './mongodb-double';
import { startServer } from './server';

const { folder, env, path, write } = workspace();
const options = (settings) => ({ cwd: folder, env: { ...env, ...settings }, encoding: 'utf8' });
const run = (settings, ...args) => spawnSync(process.execPath, [COMMAND, ...args], options(settings));
const start = (settings, ...args) => spawn(process.execPath, [COMMAND, ...args], options(settings));

async function using(settings, use) {
  const store = openStore(settings);
  try {
    return await use(store);
  } finally {
    await store.close();
  }
}

/** A new embedded store with these records. */
async function storeOf(records) {
  const settings = { CHARLINE_DATA_DIR: path(randomUUID()) };
  await using(settings, (store) => importAssemblies(store, JSON.stringify(records)));
  return { settings, file: join(settings.CHARLINE_DATA_DIR, 'assemblies.mdb') };
}

const healthOf = (settings) => using(settings, (store) => store.health());
const project = write(
  'project.json',
  JSON.stringify({ elements: [floorElement({ rating: '1 h', testsReviewed: [] })] }),
);

function expectCalculationsAlone(settings, cause) {
  const { status, stdout } = run(settings, 'check', project, '--json');
  expect(JSON.parse(stdout).warnings[0].message).toMatch(cause);
  expect(JSON.parse(stdout).warnings[0].message).toContain('your own test records were not tried');
  expect(status).toBe(0);
}

describe('the embedded store', () => {
  it('is not created by check or by search', () => {
    const settings = { CHARLINE_DATA_DIR: path('never') };
    run(settings, 'check', project);
    expect(run(settings, 'assemblies', 'search').status).toBe(0);
    expect(fs.existsSync(path('never'))).toBe(false);
  });

  it('keeps all or none of an import that is killed as it writes, and all that came before', async () => {
    const batch = write('batch.json', JSON.stringify(manyTests(3_000)));
    for (const grownBytes of [1, 3_000_000]) {
      const { settings, file } = await storeOf([floorTest()]);
      const before = fs.statSync(file).size;
      const child = start(settings, 'assemblies', 'import', batch);
      const watcher = fs.watch(
        file,
        () => fs.statSync(file).size >= before + grownBytes && child.kill('SIGKILL'),
      );
      await once(child, 'exit');
      watcher.close();
      await using(settings, async (store) => {
        expect([1, 3_001]).toContain((await store.health()).records);
        expect(await store.get('EX-1')).toBeDefined();
        await store.create(floorTest({ id: 'after' }));
      });
    }
  });

  it('takes imports from several commands while another process holds it open and writes', async () => {
    const settings = { CHARLINE_DATA_DIR: path('shared') };
    await using(settings, async (store) => {
      const exits = ['A', 'B', 'C'].map((name) =>
        once(
          start(settings, 'assemblies', 'import', write(`${name}.json`, JSON.stringify(manyTests(50, name)))),
          'exit',
        ),
      );
      for (const record of manyTests(20, 'D')) await store.create(record);
      expect((await Promise.all(exits)).map(([status]) => status)).toEqual([0, 0, 0]);
      expect((await store.search({ filter: { origin: 'user' } })).totalCount).toBe(170);
    });
  });

  const DAMAGE = {
    'overwritten with text': (bytes) => Buffer.alloc(bytes.length, 'not a database'),
    'cut short': (bytes) => bytes.subarray(0, 12_288),
    emptied: () => '',
    'zeroed past its headers': (bytes) => bytes.fill(0, 8_192),
    'changed in one rating': (bytes) =>
      Buffer.from(bytes.toString('latin1').replace('"60 min"', '"90 min"'), 'latin1'),
  };

  it.each(Object.keys(DAMAGE))('says that it is damaged when %s, and is left as it is', async (name) => {
    const { settings, file } = await storeOf(manyTests(40));
    const damaged = Buffer.from(DAMAGE[name](fs.readFileSync(file)));
    fs.writeFileSync(file, damaged);
    const { status, stderr } = run(
      settings,
      'assemblies',
      'import',
      write('one.json', JSON.stringify(floorTest())),
    );
    expect([status, stderr]).toEqual([
      2,
      expect.stringMatching(/^charline: The store .* is damaged: .*backup.*\n$/),
    ]);
    expect(fs.readFileSync(file).equals(damaged)).toBe(true);
  });

  it('lets calculations run when it is damaged', async () => {
    const { settings, file } = await storeOf([floorTest()]);
    fs.writeFileSync(file, 'not a database');
    expectCalculationsAlone(settings, /is damaged/);
  });

  it('notices damage while it is open, and recovers when the file is restored', async () => {
    const { settings, file } = await storeOf(manyTests(40));
    const backup = fs.readFileSync(file);
    await using(settings, async (store) => {
      expect(await store.health()).toMatchObject({ ok: true });
      fs.truncateSync(file, 9_000);
      await expect(store.search()).rejects.toThrow(StoreUnavailableError);
      fs.writeFileSync(file, backup);
      expect(await store.health()).toMatchObject({ ok: true, records: 40 });
    });
  });

  // Permissions do not bind root, and another user may be unable to read root's checkout.
  const uid = process.getuid?.() === 0 ? 65534 : undefined;
  const unprivileged = (settings, ...args) =>
    spawnSync(process.execPath, [COMMAND, ...args], { ...options(settings), uid });
  fs.chmodSync(folder, 0o755);
  const ifUnprivileged = unprivileged({}, '--version').status === 0 ? it : it.skip;

  ifUnprivileged('is read, and refuses writes, where it is read-only', async () => {
    const { settings, file } = await storeOf([floorTest()]);
    const names = [file, `${file}-lock`, settings.CHARLINE_DATA_DIR];
    for (const name of names) fs.chmodSync(name, 0o555);
    const [shown, deleted] = ['show', 'delete'].map((verb) =>
      unprivileged(settings, 'assemblies', verb, 'EX-1'),
    );
    for (const name of names) fs.chmodSync(name, 0o755);
    expect([shown.stderr, shown.stdout]).toEqual(['', expect.stringContaining('2 h rating')]);
    expect([deleted.status, deleted.stderr]).toEqual([
      2,
      expect.stringContaining('cannot be written: it is read-only'),
    ]);
  });

  ifUnprivileged('is served where it is read-only, with a warning and in /health', async () => {
    const { settings, file } = await storeOf([floorTest()]);
    const names = [file, `${file}-lock`, settings.CHARLINE_DATA_DIR];
    for (const name of names) fs.chmodSync(name, 0o555);
    const server = await startServer({ folder, env }, { env: settings, uid });
    try {
      expect(await (await fetch(`${server.url}/health`)).json()).toMatchObject({ status: 'read-only' });
      expect(await server.data('{ assembly(id: "EX-1") { id } }')).toEqual({ assembly: { id: 'EX-1' } });
      const { errors } = await server.graphql(
        'mutation { createAssembly(record: { id: "T1", kind: "floor" }) { id } }',
      );
      expect(errors[0].message).toContain('read-only');
      expect(server.output()).toContain('read-only');
    } finally {
      await server.stop();
      for (const name of names) fs.chmodSync(name, 0o755);
    }
  });

  it('says so where its folder is a file', async () => {
    const settings = { CHARLINE_DATA_DIR: path(project) };
    await expect(using(settings, (store) => store.create(floorTest()))).rejects.toThrow('not a folder');
  });
});

describe('MongoDB', () => {
  const PASSWORD = 's3cr3t';

  it('fails without the password and without falling back, then recovers when the server is back', async () => {
    const { host, port, stop } = await startMongoDouble();
    await stop();
    const CHARLINE_DATA_DIR = path('no-fallback');
    const settings = {
      CHARLINE_DATA_DIR,
      MONGODB_URI: `mongodb://me:${PASSWORD}@${host}/db?serverSelectionTimeoutMS=200`,
    };
    const { status, stderr } = run(
      settings,
      'assemblies',
      'import',
      write('one.json', JSON.stringify(floorTest())),
    );
    expect([status, stderr]).toEqual([
      2,
      `charline: MongoDB at ${host}/db cannot be used: the server does not answer.\n`,
    ]);
    expectCalculationsAlone(settings, /MongoDB/);
    expect(fs.existsSync(CHARLINE_DATA_DIR)).toBe(false);
    await using({ MONGODB_URI: `mongodb://${host}/db?serverSelectionTimeoutMS=1000` }, async (store) => {
      expect(await store.health()).toMatchObject({ kind: 'mongodb', ok: false });
      const double = await startMongoDouble({ port });
      expect(await store.health()).toMatchObject({ ok: true });
      await double.stop();
      expect(await store.health()).toMatchObject({ ok: false });
    });
  });

  it('keeps the password out of a refused login and a malformed address', async () => {
    const { host, stop } = await startMongoDouble();
    const refused = await healthOf({ MONGODB_URI: `mongodb://me:${PASSWORD}@${host}/db` });
    expect(refused.message).toBe(
      `MongoDB at ${host}/db cannot be used: the user name or password was refused.`,
    );
    for (const MONGODB_URI of [
      `mongodb://me:${PASSWORD}%zz@${host}/db`,
      `mongo://me:${PASSWORD}@${host}`,
      `mongodb://me:${PASSWORD}:x@${host}`,
    ]) {
      const { message } = await healthOf({ MONGODB_URI });
      expect(message).toContain('not a connection string');
      expect(message).not.toContain(PASSWORD);
    }
    await stop();
  });

  it('creates its indexes, and names a record that a later release wrote', async () => {
    const { host, commands, collections, stop } = await startMongoDouble();
    await using({ MONGODB_URI: `mongodb://${host}` }, async (store) => {
      await store.create(floorTest());
      const indexed = commands.flatMap(({ indexes = [] }) => indexes.flatMap(({ key }) => Object.keys(key)));
      expect(indexed).toEqual(expect.arrayContaining(['terms', 'order.rating']));
      Object.assign(collections.get('charline.assemblies').get('EX-1'), { format: 2, stamp: 1 });
      await expect(store.get('EX-1')).rejects.toThrow('stored in format 2');
      await expect(store.update('EX-1', 1, floorTest())).rejects.toThrow('stored in format 2');
      expect((await indexTests({ tests: [], elements: [] }, store)).warnings[0].message).toContain('EX-1');
    });
    await stop();
  });

  it("prefers a firm's record to a shipped one that a later release gave the same id", async () => {
    const id = 'ascent-glulam-columns';
    const { host, collections, stop } = await startMongoDouble();
    await using({ MONGODB_URI: `mongodb://${host}` }, async (store) => {
      const { totalCount } = await store.search();
      const { documentOf } = await import('@charline/assemblies/store/document');
      const { parseRecord } = await import('@charline/assemblies/record');
      collections.get('charline.assemblies').set(id, documentOf(parseRecord(floorTest({ id })), 'user', 1));
      expect(await store.get(id)).toMatchObject({ origin: 'user', kind: 'floor' });
      expect((await store.search()).totalCount).toBe(totalCount);
    });
    await stop();
  });
});
