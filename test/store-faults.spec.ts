import { spawn, spawnSync } from 'node:child_process';
import { randomUUID } from 'node:crypto';
import { once } from 'node:events';
import fs from 'node:fs';
import { join } from 'node:path';
import {
  exportAssemblies,
  importAssemblies,
  indexTests,
  openStore,
  StoreUnavailableError,
} from '@charline/assemblies';
import { parseRecord } from '@charline/assemblies/record';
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

  const RESTORES = {
    'copied over it': (backup, live) => {
      for (const name of fs.readdirSync(backup))
        fs.writeFileSync(join(live, name), fs.readFileSync(join(backup, name)));
    },
    'put in its place': (backup, live) => {
      fs.rmSync(live, { recursive: true });
      fs.cpSync(backup, live, { recursive: true });
    },
    'copied over the database alone': (backup, live) =>
      fs.writeFileSync(join(live, 'assemblies.mdb'), fs.readFileSync(join(backup, 'assemblies.mdb'))),
  };

  it('follows a backup that is restored under a server and its worker', async () => {
    const { settings } = await storeOf(manyTests(40));
    const [live, backup] = [settings.CHARLINE_DATA_DIR, path(randomUUID())];
    fs.cpSync(live, backup, { recursive: true });
    const server = await startServer({ folder, env }, { env: settings });
    const counted = async () => (await server.data('{ store { records } }')).store.records;
    try {
      for (const [how, restore] of Object.entries(RESTORES)) {
        await server.data('mutation ($file: FileInput!) { importAssemblies(file: $file) { created } }', {
          file: { text: JSON.stringify(manyTests(100, 'later')) },
        });
        expect([how, await counted()]).toEqual([how, 140]);
        restore(backup, live);
        expect([how, await counted()]).toEqual([how, 40]);
      }
      await server.data('mutation { createAssembly(record: { id: "T1", kind: "floor" }) { id } }');
      expect(await healthOf(settings)).toMatchObject({ ok: true, records: 41 });
    } finally {
      await server.stop();
    }
  });

  describe('with an export of over 20 MB', () => {
    const limitations = Array.from({ length: 50 }, (_, at) => `${at} "{\\`.padEnd(2_000, 'x'));
    const exported = exportAssemblies({
      documents: async () =>
        manyTests(220).map((test) => ({ order: { id: test.id }, record: { ...test, limitations } })),
    });

    it('restores it whole', async () => {
      const settings = { CHARLINE_DATA_DIR: path(randomUUID()) };
      const file = await exported;
      expect(file.length).toBeGreaterThan(20 * 2 ** 20);
      expect(run(settings, 'assemblies', 'import', write('backup.json', file)).stderr).toBe('');
      const again = JSON.parse(await using(settings, exportAssemblies));
      expect([again.tests.length, again.tests[219].limitations]).toEqual([220, limitations]);
    });

    it('refuses it if it is cut short, and gives the line of a bad value', async () => {
      const text = String(await exported);
      const load = (content) =>
        using({ CHARLINE_DATA_DIR: path('unmade') }, (store) => importAssemblies(store, content));
      await expect(load(text.slice(0, text.lastIndexOf(',\n    {')))).rejects.toThrow('cut short');
      const at = text.lastIndexOf('"kind": "floor"');
      const { problems } = await load(`${text.slice(0, at)}"kind": "flour"${text.slice(at + 15)}`).catch(
        (error) => error,
      );
      expect(problems).toMatchObject([
        { path: ['tests', 219, 'kind'], line: text.slice(0, at).split('\n').length },
      ]);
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

  async function until(holds) {
    while (!holds()) await new Promise((later) => setTimeout(later, 10));
  }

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
    for (const MONGODB_URI of [`mongo://me:${PASSWORD}@${host}`, `mongodb://me:${PASSWORD}:x@${host}`]) {
      const { message } = await healthOf({ MONGODB_URI });
      expect(message).toContain('not a connection string');
      expect(message).not.toContain(PASSWORD);
    }
    await stop();
  });

  it.each([
    ['/pr%C3%BCfungen', 'prüfungen'],
    ['/fire+tests?appName=x', 'fire+tests'],
    ['/?appName=a/b', 'charline'],
  ])('takes %s for the database %s', async (rest, name) => {
    const { host, collections, stop } = await startMongoDouble();
    await using({ MONGODB_URI: `mongodb://${host}${rest}` }, (store) => store.create(floorTest()));
    await stop();
    expect(collections.get(`${name}.assemblies`).size).toBe(1);
  });

  it('logs in with a % in the password, and tells who may only read', async () => {
    const may = (db, ...actions) => [{ resource: { db, collection: '' }, actions }];
    const WRITE = ['find', 'insert', 'update', 'remove'];
    const users = {
      writer: { password: '50%off@%ab', privileges: may('db', ...WRITE) },
      reader: { password: PASSWORD, privileges: [...may('db', 'find'), ...may('other', ...WRITE)] },
    };
    const { host, stop } = await startMongoDouble({ users });
    const as = (login) => healthOf({ MONGODB_URI: `mongodb://${login}@${host}/db` });
    for (const password of ['50%off%40%ab', encodeURIComponent(users.writer.password)])
      expect(await as(`writer:${password}`)).toMatchObject({ ok: true, writable: true });
    expect(await as(`reader:${PASSWORD}`)).toMatchObject({ ok: true, writable: false });
    expect((await as('reader:wrong')).message).toContain('password was refused');
    await stop();
  });

  it('is read-only on a secondary', async () => {
    const { host, stop } = await startMongoDouble({ secondary: true });
    await using({ MONGODB_URI: `mongodb://${host}/db?directConnection=true` }, async (store) => {
      expect(await store.health()).toMatchObject({ ok: true, writable: false });
      await expect(store.create(floorTest())).rejects.toThrow('secondary');
    });
    await stop();
  });

  it('waits for a busy server, gives up on a frozen one, and recovers', async () => {
    const { host, commands, hold, stop } = await startMongoDouble();
    // Without the driver's own time limits, which would end the wait in any case.
    const MONGODB_URI = `mongodb://${host}/db?serverSelectionTimeoutMS=1000&socketTimeoutMS=0&heartbeatFrequencyMS=999999`;
    await using({ MONGODB_URI }, async (store) => {
      const finish = hold(/insert/);
      const created = store.create(floorTest());
      await until(() => commands.filter(({ ping }) => ping).length > 12);
      finish();
      await created;
      const thaw = hold();
      await expect(store.get('EX-1')).rejects.toThrow('the server does not answer');
      thaw();
      expect(await store.health()).toMatchObject({ ok: true, records: 1 });
    });
    await stop();
  });

  it("reports a conflict with another's transaction once that has committed", async () => {
    const { host, commands, collections, hold, stop } = await startMongoDouble();
    await using({ MONGODB_URI: `mongodb://${host}` }, async (store) => {
      const [one, other] = await Promise.all(
        [manyTests(3), [floorTest(), ...manyTests(1)]].map((tests) => store.plan(tests.map(parseRecord))),
      );
      const release = hold(/commitTransaction/);
      const first = one.commit();
      await until(() => commands.some(({ insert }) => insert));
      const second = other.commit().catch((error) => error);
      await until(() => commands.some(({ abortTransaction }) => abortTransaction));
      release();
      await first;
      expect((await second).message).toContain('"M-0" was written by someone else');
      expect([...collections.get('charline.assemblies').keys()]).toEqual(['M-0', 'M-1', 'M-2']);
    });
    await stop();
  });

  it('bounds a prefix above every character, in the order of UTF-8', async () => {
    const { host, commands, stop } = await startMongoDouble();
    await using({ MONGODB_URI: `mongodb://${host}` }, (store) =>
      store.search({ filter: { manufacturer: '吉' }, sort: 'id' }),
    );
    await stop();
    const { $gte, $lt } = commands.flatMap(({ filter }) => filter?.$and ?? []).find(({ terms }) => terms)
      .terms.$elemMatch;
    expect(Buffer.compare(Buffer.from(`${$gte}𠮷`), Buffer.from($lt))).toBe(-1);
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
      collections.get('charline.assemblies').set(id, documentOf(parseRecord(floorTest({ id })), 'user', 1));
      expect(await store.get(id)).toMatchObject({ origin: 'user', kind: 'floor' });
      expect((await store.search()).totalCount).toBe(totalCount);
    });
    await stop();
  });
});
