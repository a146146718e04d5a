export const Tips = () => <p>Note the conditions, the gear that you placed, and how you got down.</p>
