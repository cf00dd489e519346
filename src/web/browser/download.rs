//! What leaves the page: downloads, the clipboard, and a picture as PNG.

use js_sys::{Array, Uint8Array};
use wasm_bindgen::prelude::*;
use wasm_bindgen_futures::JsFuture;
use web_sys::{
    Blob, BlobPropertyBag, CanvasRenderingContext2d, HtmlAnchorElement, HtmlCanvasElement,
    HtmlImageElement, Url,
};

use super::hooks::{document, window};
use crate::render::output::png;

pub(crate) fn download(name: &str, bytes: &[u8]) {
    let anchor = create::<HtmlAnchorElement>("a");
    if let Some((url, anchor)) = blob_url(bytes, "application/octet-stream").zip(anchor) {
        anchor.set_href(&url);
        anchor.set_download(name);
        anchor.click();
        gloo_timers::callback::Timeout::new(60_000, move || _ = Url::revoke_object_url(&url))
            .forget();
    }
}

pub(super) fn blob_url(bytes: &[u8], kind: &str) -> Option<String> {
    let options = BlobPropertyBag::new();
    options.set_type(kind);
    let blob = Blob::new_with_u8_array_sequence_and_options(
        &Array::of1(&Uint8Array::from(bytes)),
        &options,
    );
    Url::create_object_url_with_blob(&blob.ok()?).ok()
}

/// Copies text to the clipboard, and returns whether that worked. A page that is not served
/// securely has no clipboard.
pub(crate) async fn copy(text: &str) -> bool {
    let clipboard = window().navigator().clipboard();
    !clipboard.is_undefined() && JsFuture::from(clipboard.write_text(text)).await.is_ok()
}

pub(crate) async fn rasterise(svg: &str) -> Option<Vec<u8>> {
    let (image, url) = (HtmlImageElement::new().ok()?, blob_url(svg.as_bytes(), "image/svg+xml")?);
    image.set_src(&url);
    let decoded = JsFuture::from(image.decode()).await;
    let _ = Url::revoke_object_url(&url);
    decoded.ok()?;
    let (width, height) = (f64::from(image.natural_width()), f64::from(image.natural_height()));
    let (scale, canvas) = (png::scale(width, height), create::<HtmlCanvasElement>("canvas")?);
    canvas.set_width((width * scale) as u32);
    canvas.set_height((height * scale) as u32);
    let context: CanvasRenderingContext2d = canvas.get_context("2d").ok()??.dyn_into().ok()?;
    context
        .draw_image_with_html_image_element_and_dw_and_dh(
            &image,
            0.0,
            0.0,
            width * scale,
            height * scale,
        )
        .ok()?;
    let encoded = js_sys::Promise::new(&mut |resolve, _| _ = canvas.to_blob(&resolve));
    let blob: Blob = JsFuture::from(encoded).await.ok()?.dyn_into().ok()?;
    Some(Uint8Array::new(&JsFuture::from(blob.array_buffer()).await.ok()?).to_vec())
}

fn create<E: JsCast>(tag: &str) -> Option<E> {
    document().create_element(tag).ok()?.dyn_into().ok()
}
