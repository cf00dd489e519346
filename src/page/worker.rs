//! The web worker: this same wasm module, started once more for each job.
//!
//! It is a classic worker made from a Blob, which is the only kind that starts under `file://`.

use gloo_events::EventListener;
use gloo_timers::callback::Timeout;
use js_sys::Array;
use wasm_bindgen::prelude::*;
use web_sys::{Blob, BlobPropertyBag, DedicatedWorkerGlobalScope, HtmlScriptElement};
use web_sys::{MessageEvent, Url, Worker};
use yew::prelude::*;

use super::Sender;
use super::hooks::document;
use crate::studio::{Action, Job, Outcome};

/// A job that takes longer is given up, in milliseconds.
const PATIENCE: u32 = 60_000;

/// Runs `main` on the module that it is sent. A panic there shows as the error `null`.
const BOOT: &str = "onmessage = ({ data: [module, job] }) => {
  self.job = job;
  wasm_bindgen({ module_or_path: module }).catch(() => postMessage(null));
};";

/// The worker's side: does the one job, and answers.
pub(super) fn serve() {
    let scope: DedicatedWorkerGlobalScope = js_sys::global().unchecked_into();
    let text = js_sys::Reflect::get(&scope, &"job".into()).ok().and_then(|job| job.as_string());
    let job = text.and_then(|text| serde_json::from_str::<Job>(&text).ok());
    let outcome = job.and_then(|job| serde_json::to_string(&job.run()).ok());
    let _ = scope.post_message(&outcome.into());
}

/// Keeps a worker busy with `job`. A new job stops the old one's worker.
#[hook]
pub(super) fn use_worker(job: Option<Job>, sender: &Sender) {
    let sender = sender.clone();
    use_effect_with(job, move |job| {
        let running = job.clone().and_then(|job| {
            let message = serde_json::to_string(&job).ok();
            let done = sender.with(move |outcome| Action::Done(job.clone(), Box::new(outcome)));
            let running = message.and_then(|message| Running::start(&message, &done));
            running.or_else(|| {
                done.emit(Outcome::Lost);
                None
            })
        });
        move || drop(running)
    });
}

struct Running {
    worker: Worker,
    url: String,
    _listeners: [EventListener; 2],
    _deadline: Timeout,
}

impl Running {
    fn start(job: &str, done: &Callback<Outcome>) -> Option<Self> {
        let url = script_url()?;
        let worker = Worker::new(&url).ok()?;
        worker.post_message(&Array::of2(&wasm_bindgen::module(), &job.into())).ok()?;
        let listen = |kind| {
            let done = done.clone();
            EventListener::new(&worker, kind, move |event| {
                let text =
                    event.dyn_ref::<MessageEvent>().and_then(|event| event.data().as_string());
                done.emit(
                    text.and_then(|text| serde_json::from_str(&text).ok()).unwrap_or(Outcome::Lost),
                );
            })
        };
        let late = done.clone();
        let _deadline = Timeout::new(PATIENCE, move || late.emit(Outcome::Lost));
        Some(Self { _listeners: ["message", "error"].map(listen), worker, url, _deadline })
    }
}

impl Drop for Running {
    fn drop(&mut self) {
        self.worker.terminate();
        let _ = Url::revoke_object_url(&self.url);
    }
}

/// The page's own glue code, which the single file holds inline, and then [`BOOT`].
fn script_url() -> Option<String> {
    let script: HtmlScriptElement = document().get_element_by_id("glue")?.dyn_into().ok()?;
    let glue = match script.src().as_str() {
        "" => script.text().ok()?,
        url => format!("importScripts({});", serde_json::to_string(url).ok()?),
    };
    let options = BlobPropertyBag::new();
    options.set_type("text/javascript");
    let parts = Array::of3(&glue.into(), &"\n".into(), &BOOT.into());
    Url::create_object_url_with_blob(
        &Blob::new_with_str_sequence_and_options(&parts, &options).ok()?,
    )
    .ok()
}
