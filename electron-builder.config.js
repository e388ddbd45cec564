/** @type {import('electron-builder').Configuration} */
export default {
  appId: 'app.planfront.desktop',
  directories: { output: 'release', buildResources: 'resources' },
  icon: 'resources/icon.png',
  files: ['out/{main,preload,renderer}/**', 'LICENSE'],
  // Everything is bundled. Without this, the whole workspace's node_modules could be packed.
  beforeBuild: () => false,
  // Plain files, since nothing shows that an ES-module worker starts from inside an archive.
  asar: false,
  electronFuses: {
    runAsNode: false,
    enableNodeOptionsEnvironmentVariable: false,
    enableNodeCliInspectArguments: false,
    grantFileProtocolExtraPrivileges: false,
    resetAdHocDarwinSignature: true,
  },
  // The per-user installer writes this to the user's own registry, which needs no administrator.
  fileAssociations: [
    {
      ext: 'planfront',
      name: 'Planfront.Cohort',
      description: 'Planfront cohort',
      mimeType: 'application/x-planfront',
      role: 'Editor',
    },
  ],
  publish: null,

  win: {
    target: ['msi', 'zip', 'nsis', 'portable'],
    requestedExecutionLevel: 'asInvoker',
    artifactName: 'Planfront-${version}-windows.${ext}',
  },
  // AppLocker's default rules allow programs in Program Files, and none in a user's profile.
  msi: { perMachine: true, runAfterFinish: false },
  nsis: {
    oneClick: true,
    perMachine: false,
    packElevateHelper: false,
    deleteAppDataOnUninstall: false,
    artifactName: 'Planfront-${version}-setup.${ext}',
  },
  portable: {
    // A folder for each start, or a second start would delete the files of the first as it ends.
    unpackDirName: true,
    requestExecutionLevel: 'user',
    artifactName: 'Planfront-${version}-portable.${ext}',
  },
  mac: { target: 'dmg', category: 'public.app-category.medical' },
  linux: { target: 'AppImage', category: 'Science' },
};
