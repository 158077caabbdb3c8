import fs, { createWriteStream } from 'node:fs';
import { join } from 'node:path';
import { Readable } from 'node:stream';
import { buffer } from 'node:stream/consumers';
import { pipeline } from 'node:stream/promises';
import { clone, type HttpClient, listServerRefs, readBlob, readTree, resolveRef } from 'isomorphic-git';
import { msg } from '../../../preload/common/messages.ts';
import { errorMessage, ProblemError } from '../../../preload/common/problems.ts';
import { childOf } from '../../files/paths.ts';
import { errorCode } from '../../files/probe.ts';
import { log } from '../../log.ts';
import { type Download, download, downloadFile } from '../../network/download.ts';
import { extractZip } from './local-sources.ts';
import { type InstallJob, MAX_THEME_BYTES, MAX_THEME_FILES, type PackedFile, tooLarge, unpack } from './unpack.ts';

const LINK_MODE = '120000';

async function* withProgress({ response, body }: Download, job: InstallJob): AsyncGenerator<Uint8Array> {
  const total = Number(response.headers.get('content-length')) || undefined;
  let done = 0;
  for await (const chunk of body) {
    done += chunk.length;
    job.report({ step: 'Downloading', done, total });
    yield chunk;
  }
}

export async function downloadZip(url: string, scratch: string, destination: string, job: InstallJob): Promise<void> {
  const file = join(scratch, 'download.zip');
  const reply = await downloadFile(url, MAX_THEME_BYTES, job.signal);
  await pipeline(withProgress(reply, job), createWriteStream(file));
  await extractZip(file, destination, job);
}

function gitHttp(job: InstallJob): HttpClient {
  return {
    async request({ url, method, headers, body }) {
      const reply = await download(url, MAX_THEME_BYTES, {
        method,
        headers,
        body: body && (await buffer(Readable.from(body))),
        signal: job.signal,
      });
      const { status, statusText, headers: replyHeaders } = reply.response;
      // The reply is read whole, since the git client waits for ever on a stream that fails half-way.
      const content = await buffer(Readable.from(withProgress(reply, job)));
      const chunks = Readable.from([content])[Symbol.asyncIterator]();
      return {
        url,
        statusCode: status,
        statusMessage: statusText,
        headers: Object.fromEntries(replyHeaders),
        body: chunks,
      };
    },
  };
}

/** Gives the commit that a repository's default branch is at, or undefined if the address is no repository. */
export async function latestCommit(url: string, job: InstallJob): Promise<string | undefined> {
  try {
    const refs = await listServerRefs({ http: gitHttp(job), url, prefix: 'HEAD', protocolVersion: 1 });
    return refs[0]?.oid;
  } catch (error) {
    if (error instanceof ProblemError || job.signal.aborted) throw error;
    // The message may quote the address, which may hold a password.
    log.debug(`A theme's address is no git repository (${errorCode(error)}), so it is tried as a zip file.`);
    return undefined;
  }
}

/** Files are taken from git's objects rather than checked out, so they pass the same checks as an archive's. */
export async function cloneRepository(
  url: string,
  scratch: string,
  destination: string,
  job: InstallJob,
): Promise<void> {
  const repository = { fs, dir: join(scratch, 'clone'), cache: {} };
  await clone({
    ...repository,
    http: gitHttp(job),
    url,
    depth: 1,
    singleBranch: true,
    noCheckout: true,
    noTags: true,
  }).catch((error) => {
    if (error instanceof ProblemError || job.signal.aborted) throw error;
    throw new ProblemError({
      file: url,
      message: msg('The repository cannot be fetched ({reason}).', { reason: errorMessage(error) }),
      remedy: msg('Check the address.'),
    });
  });
  const files: PackedFile[] = [];
  let seen = 0;
  const collect = async (folder: string, treeId: string): Promise<void> => {
    const { tree } = await readTree({ ...repository, oid: treeId });
    for (const { path: name, oid, type, mode } of tree) {
      seen++;
      if (seen > 2 * MAX_THEME_FILES) throw tooLarge(job);
      const path = childOf(folder, name);
      const open = async () => {
        const { blob } = await readBlob({ ...repository, oid });
        return Readable.from(Buffer.from(blob));
      };
      if (type === 'tree') await collect(path, oid);
      else if (type === 'blob') files.push({ path, isLink: mode === LINK_MODE, open });
    }
  };
  await collect('', await resolveRef({ ...repository, ref: 'HEAD' }));
  await unpack(files, destination, job);
}
