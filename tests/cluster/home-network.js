// Loaded before the command. It stays on loopback, but believes that it listens on a home network.
import { syncBuiltinESMExports } from 'node:module';
import { Server } from 'node:net';
import os from 'node:os';

const { listen, address } = Server.prototype;
let asked = '';
Server.prototype.listen = function (port, host) {
  asked = host;
  return listen.call(this, port, '127.0.0.1');
};
Server.prototype.address = function () {
  return { ...address.call(this), address: asked };
};
os.networkInterfaces = () => ({ wlan0: [{ address: '192.0.2.5', family: 'IPv4', internal: false }] });
syncBuiltinESMExports();
