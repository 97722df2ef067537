#version 300 es
// Vertices arrive posed, shadowed and projected: see myosyn-picture.

layout(location = 0) in vec4 position;
layout(location = 1) in vec4 vertexSurface;
layout(location = 2) in vec4 vertexFinish;
layout(location = 3) in vec4 vertexLight;

out vec4 surface;
out vec4 finish;
out vec4 light;

void main() {
    gl_Position = position;
    surface = vertexSurface;
    finish = vertexFinish;
    light = vertexLight;
}
