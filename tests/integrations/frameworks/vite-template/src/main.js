import '../shared/main.jsx'
