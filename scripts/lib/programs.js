// Finds the browsers and the editor that tests drive, and installs one that is missing.
import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { homedir } from 'node:os';
import { delimiter, join } from 'node:path';
import { run, runNode, toolPath } from './run.js';

const programs = {
  chrome: {
    title: 'Chromium',
    setting: 'CHROME_PATH',
    commands: [
      'chromium',
      'chromium-browser',
      'google-chrome',
      'google-chrome-stable',
      'chrome',
      'microsoft-edge',
    ],
    macApps: ['Google Chrome', 'Chromium', 'Microsoft Edge'].map(
      (name) => `${name}.app/Contents/MacOS/${name}`,
    ),
    windowsApps: ['Google/Chrome/Application/chrome.exe', 'Microsoft/Edge/Application/msedge.exe'],
    debianPackages: ['chromium'],
  },
  firefox: {
    title: 'Firefox',
    setting: 'FIREFOX_PATH',
    commands: ['firefox-esr', 'firefox'],
    macApps: ['Firefox.app/Contents/MacOS/firefox'],
    windowsApps: ['Mozilla Firefox/firefox.exe'],
    debianPackages: ['firefox-esr'],
  },
  webkit: {
    title: 'WebKitGTK driver with Xvfb',
    setting: 'WEBKIT_DRIVER_PATH',
    commands: ['WebKitWebDriver'],
    macApps: [],
    windowsApps: [],
    debianPackages: ['webkit2gtk-driver', 'xvfb', 'fonts-dejavu-core'],
    // The driver has no `--version`, and the browser needs a display.
    works: (file) => existsSync(file) && spawnSync('Xvfb', ['-help']).status === 0,
  },
  neovim: {
    title: 'Neovim',
    setting: 'NEOVIM_PATH',
    commands: ['nvim'],
    macApps: [],
    windowsApps: ['Neovim/bin/nvim.exe'],
    debianPackages: ['neovim'],
  },
};

const isRoot = process.getuid?.() === 0;

/** Keeps Chromium off the network. Its sandbox cannot start as root, and only then is it turned off. */
export const chromeArguments = [
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-quic',
  '--disable-sync',
  ...(isRoot ? ['--no-sandbox'] : []),
];

/**
 * Work that no test or benchmark needs: an emulated graphics card, the address bar's own pages, processes made ahead, and
 * keeping each page that is left, which makes a new process for the next.
 */
const idleFeatures = `WebUIOmniboxPopup WebUIOmniboxAimPopup SpareRendererForSitePerProcess
  BackForwardCache RenderDocument ProactivelySwapBrowsingInstance`.split(/\s+/);
export const withoutIdleWork = [
  '--disable-gpu',
  '--disable-software-rasterizer',
  `--disable-features=${idleFeatures}`,
];

function usualPlaces({ commands, macApps, windowsApps }) {
  const within = (folders, names) =>
    names.flatMap((name) => folders.filter(Boolean).map((folder) => join(folder, name)));
  const { PATH = '', PROGRAMFILES, LOCALAPPDATA, 'PROGRAMFILES(X86)': programFiles32 } = process.env;
  const path = PATH.split(delimiter);
  if (process.platform === 'win32') {
    const programs = commands.map((command) => `${command}.exe`);
    return [...within(path, programs), ...within([PROGRAMFILES, programFiles32, LOCALAPPDATA], windowsApps)];
  }
  return [
    ...within([...path, '/usr/bin', '/snap/bin'], commands),
    ...within(['/Applications', join(homedir(), 'Applications')], macApps),
  ];
}

/** Ubuntu puts stubs on PATH that only tell how to install the browser. On Windows, asking opens a window. */
function starts(file) {
  return existsSync(file) && (process.platform === 'win32' || spawnSync(file, ['--version']).status === 0);
}

/** The executable of one of the programs above: from its setting, PATH, the usual places or Playwright. */
export async function findProgram(name) {
  const program = programs[name];
  const chosen = process.env[program.setting];
  if (chosen) {
    if (existsSync(chosen)) return chosen;
    throw new Error(`${program.setting} is "${chosen}", but there is no such file. Correct it or unset it.`);
  }
  const installed = usualPlaces(program).find(program.works ?? starts);
  if (installed || name !== 'chrome') return installed;
  const { chromium } = await import('playwright');
  return [chromium.executablePath()].find(starts);
}

function install(name) {
  const { title, debianPackages } = programs[name];
  const isDebian =
    existsSync('/etc/os-release') && /^ID=debian$/m.test(readFileSync('/etc/os-release', 'utf8'));
  if (isRoot && isDebian) {
    console.log(`No ${title} found. Installing ${debianPackages.join(', ')} with apt.`);
    run('apt-get', ['update']);
    run('apt-get', ['install', '--yes', '--no-install-recommends', ...debianPackages], {
      DEBIAN_FRONTEND: 'noninteractive',
    });
  } else if (name === 'chrome') {
    console.log(`No ${title} found. Downloading one with Playwright; set CHROME_PATH to use your own.`);
    runNode(toolPath('playwright'), [
      'install',
      '--no-shell',
      ...(isRoot ? ['--with-deps'] : []),
      'chromium',
    ]);
  }
}

/** As `findProgram`, but installs a missing program, and throws if there is still none. */
export async function ensureProgram(name) {
  let file = await findProgram(name);
  if (!file) {
    install(name);
    file = await findProgram(name);
  }
  const { title, setting } = programs[name];
  if (!file) throw new Error(`No working ${title} found. Install it, or set ${setting} to its executable.`);
  console.log(`Testing in ${file}`);
  return file;
}
