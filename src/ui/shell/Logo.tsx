import icon from '/icon.svg?url';

export function Logo() {
  return (
    <h1 className="logo" aria-label="Caiman">
      <img src={icon} alt="" />
      <span>Caiman</span>
    </h1>
  );
}
