export class Sensor {
  level = 50;
  connected = true;

  get reading() {
    return this.connected ? this.level : 'offline';
  }
}

export default new Sensor();
