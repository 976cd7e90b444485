export class Forecast {
  metric = true;
  cities = [
    { name: 'Lisbon', celsius: 20 },
    { name: 'Oslo', celsius: -5 },
  ];
}

export default new Forecast();
