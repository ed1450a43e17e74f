export const dynamic = "force-dynamic";

export default () => <p>A page rendered for each request</p>;
