//! A frame's triangles in the graphics card's memory.

use myosyn_picture::{ATTRIBUTE_COUNT, Frame};
use wasm_bindgen::prelude::*;
use web_sys::{WebGl2RenderingContext as Gl, WebGlBuffer, WebGlVertexArrayObject};

use super::RenderError;

const ATTRIBUTE_FLOATS: i32 = 4;
const ATTRIBUTE_BYTES: i32 = ATTRIBUTE_FLOATS * size_of::<f32>() as i32;

#[wasm_bindgen]
extern "C" {
    /// A context that reads slices in place. Copies would keep the garbage collector busy.
    type Uploads;
    #[wasm_bindgen(method, js_name = bufferData)]
    fn floats(this: &Uploads, target: u32, data: &[f32], usage: u32);
    #[wasm_bindgen(method, js_name = bufferData)]
    fn indices(this: &Uploads, target: u32, data: &[u16], usage: u32);
}

pub(super) struct Buffers {
    gl: Gl,
    layout: WebGlVertexArrayObject,
    vertices: WebGlBuffer,
    indices: WebGlBuffer,
}

impl Buffers {
    pub fn new(gl: &Gl) -> Result<Self, RenderError> {
        let buffers = Self {
            gl: gl.clone(),
            layout: gl.create_vertex_array().ok_or(RenderError::ContextLost)?,
            vertices: gl.create_buffer().ok_or(RenderError::ContextLost)?,
            indices: gl.create_buffer().ok_or(RenderError::ContextLost)?,
        };
        buffers.bind();
        for location in 0..ATTRIBUTE_COUNT as u32 {
            gl.enable_vertex_attrib_array(location);
            gl.vertex_attrib_pointer_with_i32(
                location,
                ATTRIBUTE_FLOATS,
                Gl::FLOAT,
                false,
                ATTRIBUTE_COUNT as i32 * ATTRIBUTE_BYTES,
                location as i32 * ATTRIBUTE_BYTES,
            );
        }
        Ok(buffers)
    }

    pub fn draw(&self, frame: &Frame) {
        let gl = &self.gl;
        let uploads: &Uploads = gl.unchecked_ref();
        let vertices = frame.vertices.as_flattened().as_flattened();
        self.bind();
        uploads.floats(Gl::ARRAY_BUFFER, vertices, Gl::STREAM_DRAW);
        uploads.indices(Gl::ELEMENT_ARRAY_BUFFER, &frame.indices, Gl::STREAM_DRAW);
        gl.draw_elements_with_i32(
            Gl::TRIANGLES,
            frame.indices.len() as i32,
            Gl::UNSIGNED_SHORT,
            0,
        );
    }

    fn bind(&self) {
        let gl = &self.gl;
        gl.bind_vertex_array(Some(&self.layout));
        gl.bind_buffer(Gl::ARRAY_BUFFER, Some(&self.vertices));
        gl.bind_buffer(Gl::ELEMENT_ARRAY_BUFFER, Some(&self.indices));
    }
}

impl Drop for Buffers {
    fn drop(&mut self) {
        self.gl.delete_vertex_array(Some(&self.layout));
        self.gl.delete_buffer(Some(&self.vertices));
        self.gl.delete_buffer(Some(&self.indices));
    }
}
