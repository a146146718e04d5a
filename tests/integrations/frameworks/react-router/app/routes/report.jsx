import Report from '../../shared/Report.jsx'

export const loader = () => ({ rows: 3 })

export default function ReportRoute({ loaderData }) {
  return loaderData.rows > 0 && <Report />
}
