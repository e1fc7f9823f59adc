import { filesUnder, inFolder, readSource } from './tools';

function sources(files) {
  return files.map((file) => ({ file, text: readSource(file) })).filter(({ text }) => text !== undefined);
}

export function pythonLibrary() {
  const folder = inFolder({}, (run) =>
    run('python3 -c', 'import sysconfig; print(sysconfig.get_path("stdlib"))'),
  ).trim();
  return sources(filesUnder(folder, /^(?!site-packages|dist-packages).*\.py$/));
}

export function rubyLibrary() {
  return sources(
    filesUnder(
      inFolder({}, (run) => run('ruby -e', 'print RbConfig::CONFIG["rubylibdir"]')),
      /\.rb$/,
    ),
  );
}

export function installedScripts(pattern) {
  return sources(filesUnder('node_modules', pattern));
}

export function systemHeaders() {
  return sources(
    filesUnder('/usr/include', /^(?:(?:linux|net|netinet|scsi|sound|drm|mtd|asm-generic)\/)?[\w-]+\.h$/),
  );
}
