// Runs the compiler off the page's thread, so that no source can freeze the editor.

import {
  initSync,
  type Pictures,
  Previewer,
  type Problem,
  type Request,
  type Source,
} from "../wasm";

export interface Project {
  sources: Source[];
  files: { path: string; bytes: Uint8Array }[];
}

export interface Job {
  module: WebAssembly.Module;
  /** Missing if it has not changed. */
  project?: Project;
  request: Request;
}

export interface Outcome {
  problems?: Problem[];
  pictures: Pictures;
}

let previewer: Previewer | undefined;

onmessage = ({ data: { module, project, request } }: MessageEvent<Job>): void => {
  initSync({ module });
  previewer ??= new Previewer();
  for (const { path, bytes } of project?.files ?? []) previewer.addFile(path, bytes);
  const problems = project && previewer.compile(project.sources);
  postMessage({ problems, pictures: previewer.draw(request) } satisfies Outcome);
};
