//! The web worker: this same wasm module, started once more for each job.
//!
//! It is a classic worker made from a Blob, which is the only kind that starts under `file://`.

use gloo_events::EventListener;
use gloo_timers::callback::Timeout;
use js_sys::{Array, Uint8Array};
use serde::Serialize;
use serde::de::DeserializeOwned;
use wasm_bindgen::prelude::*;
use web_sys::{DedicatedWorkerGlobalScope, MessageEvent, Url, Worker};
use yew::prelude::*;

use super::download::blob_url;
use super::hooks::document;
use crate::app::Action;
use crate::session::{Job, JobMessage};
use crate::web::Sender;

/// The milliseconds after which a risky job is given up. Other jobs have no limit, but can be
/// cancelled.
const PATIENCE: u32 = 20_000;

/// Runs `main` on the module that it is sent. A panic there shows as the error `null`.
const BOOT: &str = "onmessage = ({ data: [module, job] }) => {
  self.job = job;
  wasm_bindgen({ module_or_path: module }).catch(() => postMessage(null));
};";

/// The worker's side: does the one job, and answers.
pub(crate) fn serve() {
    let scope: DedicatedWorkerGlobalScope = js_sys::global().unchecked_into();
    let job = js_sys::Reflect::get(&scope, &"job".into()).ok().and_then(unpack::<Job>);
    let mut post = |message: JobMessage| _ = scope.post_message(&pack(&message).into());
    let clock = scope.performance();
    let now = || clock.as_ref().map_or(0.0, |clock| clock.now() / 1000.0);
    let message = job.map_or(JobMessage::Lost, |job| job.run(&now, &mut post));
    post(message);
}

/// Keeps a worker busy with `job`. A new job stops the old one's worker.
#[hook]
pub(crate) fn use_worker(job: Option<Job>, sender: &Sender) {
    let sender = sender.clone();
    use_effect_with(job, move |job| {
        let running = job.as_ref().and_then(|job| {
            let asked = job.clone();
            let done =
                sender.with(move |message| Action::Receive(asked.clone(), Box::new(message)));
            let running = RunningWorker::start(job, &done);
            if running.is_none() {
                // Where workers are forbidden, a short freeze is better than no answer.
                done.emit(if job.is_risky() || matches!(job, Job::Experiment(..)) {
                    JobMessage::Lost
                } else {
                    job.run_quietly()
                });
            }
            running
        });
        move || drop(running)
    });
}

struct RunningWorker {
    worker: Worker,
    url: String,
    _listeners: [EventListener; 2],
    _deadline: Option<Timeout>,
}

impl RunningWorker {
    fn start(job: &Job, done: &Callback<JobMessage>) -> Option<Self> {
        let url = script_url()?;
        let worker = Worker::new(&url).ok()?;
        worker.post_message(&Array::of2(&wasm_bindgen::module(), &pack(job)?.into())).ok()?;
        let listen = |kind| {
            let done = done.clone();
            EventListener::new(&worker, kind, move |event| {
                let message = event.dyn_ref().map(MessageEvent::data).and_then(unpack);
                done.emit(message.unwrap_or(JobMessage::Lost));
            })
        };
        let late = done.clone();
        let _deadline =
            job.is_risky().then(|| Timeout::new(PATIENCE, move || late.emit(JobMessage::Lost)));
        Some(Self { _listeners: ["message", "error"].map(listen), worker, url, _deadline })
    }
}

impl Drop for RunningWorker {
    fn drop(&mut self) {
        self.worker.terminate();
        let _ = Url::revoke_object_url(&self.url);
    }
}

/// Packs a message as JSON in bytes, which cross into and out of wasm many times faster than a
/// string does.
fn pack(message: &impl Serialize) -> Option<Uint8Array> {
    Some(serde_json::to_vec(message).ok()?.as_slice().into())
}

fn unpack<T: DeserializeOwned>(bytes: JsValue) -> Option<T> {
    serde_json::from_slice(&bytes.dyn_into::<Uint8Array>().ok()?.to_vec()).ok()
}

/// The page's own glue code, and then [`BOOT`].
fn script_url() -> Option<String> {
    let glue = document().get_element_by_id("glue")?.text_content()?;
    blob_url(format!("{glue}\n{BOOT}").as_bytes(), "text/javascript")
}
