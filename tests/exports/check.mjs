// Holds what web-ifc and @mcap/core read from the exports in this folder against result.json and info.json.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import rosmsg from "@foxglove/rosmsg";
import serialization from "@foxglove/rosmsg2-serialization";
import * as mcap from "@mcap/core";
import { decompress } from "fzstd";
import * as ifc from "web-ifc";

const result = JSON.parse(readFileSync("result.json"));

async function checkIfc() {
  const api = new ifc.IfcAPI();
  await api.Init();
  const model = api.OpenModel(readFileSync("shaft.ifc"));
  const all = (type) => [...api.GetLineIDsWithType(model, type)];
  const storeys = result.landings.length + 1;
  assert.equal(api.GetModelSchema(model), "IFC4");
  assert.equal(all(ifc.IFCBUILDINGSTOREY).length, storeys);
  assert.equal(all(ifc.IFCWALL).length, 4 * storeys);
  assert.equal(all(ifc.IFCOPENINGELEMENT).length, result.landings.length);
  assert.equal(api.GetLine(model, all(ifc.IFCSITE)[0]).Name.value, result.job.site);
  const geometryOf = (id) => api.GetGeometry(model, api.GetFlatMesh(model, id).geometries.get(0).geometryExpressID);
  const pierced = all(ifc.IFCWALL).filter((id) => geometryOf(id).GetIndexDataSize() > 36);
  assert.equal(pierced.length, result.landings.length);
  const space = geometryOf(all(ifc.IFCSPACE)[0]);
  const xs = api.GetVertexArray(space.GetVertexData(), space.GetVertexDataSize()).filter((_, i) => i % 6 === 0);
  assert.ok(Math.abs(1000 * (Math.max(...xs) - Math.min(...xs)) - result.clear_width_mm) < 0.2);
  console.log(`web-ifc builds ${4 * storeys} walls, ${pierced.length} with openings, and the clear box`);
}

async function checkMcap() {
  const bytes = readFileSync("shaft.mcap");
  const reader = await mcap.McapIndexedReader.Initialize({
    readable: {
      size: async () => BigInt(bytes.length),
      read: async (offset, size) => bytes.subarray(Number(offset), Number(offset + size)),
    },
    decompressHandlers: { zstd: (packed) => decompress(packed) },
  });
  const decoders = new Map([...reader.channelsById].map(([id, { schemaId }]) => {
    const definition = new TextDecoder().decode(reader.schemasById.get(schemaId).data);
    return [id, new serialization.MessageReader(rosmsg.parse(definition, { ros2: true }))];
  }));
  let count = 0;
  for await (const { channelId, data } of reader.readMessages()) {
    const message = decoders.get(channelId).readMessage(data);
    if (message.linear_acceleration) assert.ok(Math.abs(Math.hypot(...Object.values(message.linear_acceleration)) - 9.8) < 1);
    if (message.ranges) assert.equal(message.ranges.length, 800);
    if (message.k) assert.equal(message.width, 320);
    ++count;
  }
  assert.equal(count, JSON.parse(readFileSync("info.json")).streams.reduce((sum, stream) => sum + stream.count, 0));
  console.log(`@mcap/core reads ${count} messages by the index, and each decodes by its schema`);
}

await checkIfc();
await checkMcap();
