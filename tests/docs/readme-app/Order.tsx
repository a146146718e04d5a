export default ({ id }: { id: string }) => <p>{`Order ${id}`}</p>
