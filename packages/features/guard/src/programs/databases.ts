// Database clients: the statements that they are given decide.
import { type Call, hazard, type Programs, readFile, texts } from '../shell/call.ts';
import { parseOptions } from './options.ts';

const NOT_CODE = /--[^\n]*|\/\*.*?(?:\*\/|$)|'(?:[^']|'')*(?:'|$)/gs;
const NO_CONDITION = /\bwhere[\s(]+(1 ?= ?1|true|1)[\s)]*$/i;
const MONGO = /\.(drop(Database)?\(|(deleteMany|remove)\(\s{0,9}(\{\s{0,9}\})?\s{0,9}[,)])/;

export const databases: Programs = {
  'psql pgcli mysql mariadb mycli sqlite3 sqlite litecli duckdb sqlcmd sqlplus clickhouse clickhouse-client cockroach cqlsh snowsql usql cypher-shell  trino':
    checkSql,
  'redis-cli valkey-cli keydb-cli': (call) => {
    const [verb, ...keys] = texts(parseOptions(call.args, { valued: 'h p a n u s user pass pattern' }).operands);
    const flush = /^flush(all|db)\b/im.exec(verb ?? call.stdin)?.[0];
    if (flush) hazard(call, 'database.destroy', flush.toUpperCase());
    else if (/^(del|unlink)$/i.test(verb ?? '') && call.shell.repeated && keys.length > 0)
      hazard(call, 'database.destroy', 'DEL of many keys');
  },
  'mongo mongosh': (call) => {
    const found = MONGO.exec([...texts(call.args), call.stdin].join('\n'));
    if (found) hazard(call, 'database.destroy', found[1]?.replace(/\(.*/s, '()'));
  },
};

/** Looks for SQL wherever clients take it: in an option, an operand, a file or stdin. */
export function checkSql(call: Call): void {
  const options = parseOptions(call.args, { valued: 'c e f q Q command execute file query sql', joined: 'p' });
  if (texts(options.operands).includes(':memory:') || options.has('help')) return;
  const sources = [
    ...texts(options.values('c', 'e', 'q', 'Q', 'command', 'execute', 'query', 'sql')),
    ...texts(options.operands).filter((text) => /\s/.test(text)),
    ...options.values('f', 'file').map((file) => readFile(call, file)),
    call.stdin,
  ];
  const statement = sources.map((text) => destructiveSql(call.shell.analysis.unknowns.reveal(text))).find(Boolean);
  if (statement) hazard(call, 'database.destroy', statement);
}

/** The first statement that destroys data wholesale. */
export function destructiveSql(sql: string): string | undefined {
  const statements = sql.replace(NOT_CODE, (text) => (text[0] === "'" ? "''" : ' ')).split(/;|^\\.*$/m);
  return statements.map((statement) => statement.trim().replace(/\s+/g, ' ')).find(isDestructive);
}

function isDestructive(statement: string): boolean {
  const bare = statement.replace(/^(explain analyze |do \$\w*\$ begin |with .{1,2000}?\) (?=delete|update))/i, '');
  if (/^(drop (?!temp)|truncate )/i.test(bare)) return true;
  if (/^match \(\w+\) detach delete/i.test(bare)) return true;
  if (/^alter table /i.test(bare))
    return / drop (?!constraint|default|not null|index|key|foreign|primary|check)/i.test(bare);
  return /^(delete |update \S+ set )/i.test(bare) && (!/\bwhere\b/i.test(bare) || NO_CONDITION.test(bare.slice(-60)));
}
