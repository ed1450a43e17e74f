export default () => <p>A static page</p>;
