export default 'words'
