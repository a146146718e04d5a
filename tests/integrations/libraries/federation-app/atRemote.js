/** A runtime plugin that points the host at its remote, whose port is known only to the page. */
export default () => ({
  name: 'at-remote',
  beforeRegisterRemote(args) {
    args.remote.entry = `${window.remoteUrl}mf-manifest.json`
    return args
  },
})
