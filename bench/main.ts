import { cpus } from 'node:os';
import { compareEngines } from './compare-engines';
import { measureHooks } from './http/measure-hooks';
import { measureHttp } from './http/measure-http';
import { answerFromFile, measureMillion } from './million';
import { measureProposals } from './proposal/measure-proposals';
import { measureRecords } from './records/measure-records';
import { measureScaling } from './scaling';
import { measureImport } from './users/measure-import';
import { checkWarmModels } from './warm-models';

/** Each returns whether its targets were met. */
const parts: Record<string, (operands: string[]) => boolean | Promise<boolean>> = {
  engines: compareEngines,
  scaling: measureScaling,
  million: measureMillion,
  records: measureRecords,
  users: measureImport,
  http: measureHttp,
  hooks: measureHooks,
  warm: checkWarmModels,
  proposal: measureProposals,
};

const [chosen, ...operands] = process.argv.slice(2);

if (chosen === 'answer-from-file') answerFromFile(operands[0] ?? '');
else if (chosen !== undefined && !(chosen in parts)) {
  console.error(
    'Usage: npm run bench [-- engines | scaling | million | records | users | http [REQUESTS] | hooks [REQUESTS] | warm FOLDER | proposal FOLDER [--forms]]',
  );
  process.exitCode = 2;
} else {
  console.log(`${cpus()[0]?.model}, ${cpus().length} cores, Node ${process.version}`);
  for (const name of chosen
    ? [chosen]
    : ['engines', 'scaling', 'million', 'records', 'users', 'http', 'hooks'])
    if (!(await parts[name]?.(operands))) process.exitCode = 1;
}
