import { request } from 'sinew-elements';

/** A file has `text`, a folder has `names`, and a path that leads nowhere has neither. */
export interface ProjectFile {
  text?: string;
  names?: string[];
}

/** Reads a file as it was written, by its path from the project's root. */
export async function readFile(path: string): Promise<ProjectFile> {
  const { body } = await request.get<ProjectFile>(`/stories/source.json?${new URLSearchParams({ path })}`).expectOk();
  return body;
}
