export default function Home() {
  return <p className="card empty">Choose an element.</p>
}
