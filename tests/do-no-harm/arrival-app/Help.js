export default () => `Help of release ${RELEASE}`
