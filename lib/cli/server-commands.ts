import type { Command } from 'commander';

export function addServerCommands(program: Command): void {
  program
    .command('start')
    .description('serve the product on PORT, with the embedded database unless DATABASE_URL is set')
    .option('--dev', 'reload on changes to the source, instead of building')
    .action(async (options) => (await import('./server/start')).start(options));

  program
    .command('build')
    .description('build the web app now, so that `start` need not')
    .option('--standalone', 'also gather what a serverless host needs')
    .action(async (options) => (await import('./server/build')).build(options));
  program
    .command('migrate')
    .description('bring the database up to date, as every other command does when it starts')
    .action(async () => (await import('./server/migrate')).migrate());
  program
    .command('worker')
    .description('run queued jobs only')
    .action(async () => (await import('./server/worker')).worker());

  const workspace = program.command('workspace').description('manage workspaces');
  workspace
    .command('create')
    .description('make a workspace with a verified admin and an API client that has every scope')
    .requiredOption('--name <name>', "the workspace's name")
    .requiredOption('--email <email>', "the admin's email address")
    .requiredOption('--password <password>', "the admin's password")
    .option('--json', 'print JSON')
    .action(async (options) => (await import('./server/workspace-create')).workspaceCreate(options));
  workspace
    .command('list')
    .description('show what each workspace uses')
    .option('--json', 'print JSON')
    .action(async (options) => (await import('./server/workspace-usage')).workspaceList(options));
  workspace
    .command('quota')
    .description("show a workspace's usage and quotas, and set exceptions for it")
    .argument('[changes...]', 'such as fileBytes=20GB apps=50 records=default')
    .requiredOption('--workspace <slug>', 'the workspace')
    .option('--json', 'print JSON')
    .action(async (changes, options) =>
      (await import('./server/workspace-usage')).workspaceQuota(changes, options),
    );

  program
    .command('backup <file>')
    .description('write everything to one file, also while the server runs')
    .action(async (file) => (await import('./server/backup')).backup(file));

  program
    .command('restore <file>')
    .description('load a backup into a database that holds no data')
    .action(async (file) => (await import('./server/restore')).restore(file));

  program
    .command('secret')
    .description("manage the installation's secret")
    .command('rotate')
    .description('encrypt everything stored under the new SHEETWRIGHT_SECRET, or under a newly generated one')
    .action(async () => (await import('./server/secret-rotate')).secretRotate());

  const keys = program.command('keys').description('manage the keys that sign tokens and events');
  keys
    .command('list')
    .description('show each key, when it was made, and whether it signs')
    .option('--json', 'print JSON')
    .action(async (options) => (await import('./server/keys')).keysList(options));
  keys
    .command('rotate')
    .description('sign with a new key from now on; the old ones go on verifying')
    .action(async () => (await import('./server/keys')).keysRotate());
  keys
    .command('retire')
    .description('delete an old key, so that what it signed no longer verifies')
    // An option, because an id can begin with a hyphen.
    .requiredOption('--id <id>', 'the key, as `keys list` shows it')
    .action(async (options) => (await import('./server/keys')).keysRetire(options));

  const users = program.command('users').description("manage a workspace's users");
  users
    .command('import <file>')
    .description(
      "import users with their password hashes, from Akamai's export or FusionAuth's import format",
    )
    .requiredOption('--workspace <slug>', 'the workspace')
    .option('--application <name>', 'register everyone to this application, by its name or id')
    .option('--dry-run', 'report what would happen, and store nothing')
    .option('--json', 'print JSON')
    .action(async (file, options) => (await import('./server/users')).usersImport(file, options));
  users
    .command('recover')
    .description("remove a user's authenticator app, and print a link to choose a password")
    .requiredOption('--workspace <slug>', 'the workspace')
    .requiredOption('--email <email>', "the user's email address or username")
    .action(async (options) => (await import('./server/users')).usersRecover(options));
}
