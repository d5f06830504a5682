//! A scenario as a URL fragment: `v=4&task=price&assets=104&…`, with any data deflated in `data`.

use base64::Engine;
use base64::engine::general_purpose::URL_SAFE_NO_PAD;
use foundation::dataset::Dataset;
use foundation::message::{Problem, Result, Value, say};
use foundation::work;
use miniz_oxide::{deflate, inflate};

use super::migration::{VERSION, read_version};
use super::{Scenario, Task, table};

/// Far more than fits in a URL honestly; it stops a crafted one from filling memory.
const MOST_DATA_BYTES: usize = 32 << 20;

impl Scenario {
    /// The fragment, without its `#`, with the least data that gives the same answer.
    pub fn to_link(&self) -> String {
        self.link_with(self.data_for_link().map(|data| pack(&data.to_stored())))
    }

    /// The same, unless it has more data than a link may open.
    pub fn to_link_that_opens(&self) -> Result<String> {
        let stored = self.data_for_link().map(|data| data.to_stored());
        if stored.as_ref().is_some_and(|text| text.len() > MOST_DATA_BYTES) {
            return Err(too_large());
        }
        Ok(self.link_with(stored.as_deref().map(pack)))
    }

    /// The same with no data. The page's first module calls only this, and so need not hold the code for data.
    pub fn to_link_without_data(&self) -> String {
        self.link_with(None)
    }

    fn link_with(&self, packed_data: Option<String>) -> String {
        let mut link = form_urlencoded::Serializer::new(String::new());
        link.append_pair("v", &VERSION.to_string()).append_pair("task", self.task.name());
        for setting in table::of(self.task) {
            link.extend_pairs(self.settings.get(setting.name).map(|text| (setting.name, text)));
        }
        link.extend_pairs(packed_data.map(|packed| ("data", packed)));
        // Commas are legal in a fragment, and lists read better with them.
        link.finish().replace("%2C", ",")
    }

    /// Reads a whole URL or just its fragment.
    pub fn read_link(link: &str) -> Result<Self> {
        let (scenario, problems) = Self::salvage_link(link);
        problems.into_iter().next().map_or(Ok(scenario), Err)
    }

    /// Keeps all that can be kept, including the text of a setting that cannot be read, and lists what is wrong.
    pub fn salvage_link(link: &str) -> (Self, Vec<Problem>) {
        Self::salvage(link, unpack)
    }

    /// The same for a link that is known to have no data.
    pub fn salvage_link_without_data(link: &str) -> (Self, Vec<Problem>) {
        Self::salvage(link, |_| Err(damaged()))
    }

    fn salvage(link: &str, read_data: fn(&str) -> Result<Dataset>) -> (Self, Vec<Problem>) {
        let fragment = link.split_once('#').map_or(link, |(_, fragment)| fragment).trim();
        let (mut scenario, mut task, mut problems) = (Self::new(Task::Price), None, Vec::new());
        // A link with no version is taken as typed today.
        let mut version = VERSION;
        for (key, value) in form_urlencoded::parse(fragment.as_bytes()) {
            match key.as_ref() {
                "v" => match read_version("v", &value) {
                    Ok(known) => version = known,
                    Err(problem) => problems.push(problem),
                },
                "task" => {
                    task = Task::named(&value);
                    let unknown = || {
                        Problem::setting(
                            "task",
                            say::not_a_choice(Value::list(Task::ALL.map(|(_, name)| name)), &*value),
                        )
                    };
                    problems.extend(task.is_none().then(unknown));
                }
                "data" => match read_data(&value) {
                    Ok(data) => scenario = scenario.with_data(data),
                    Err(problem) => problems.push(problem),
                },
                name => {
                    if scenario.settings.get(name).is_some_and(|earlier| earlier != value.trim()) {
                        problems.push(Problem::setting(name, say::GIVEN_TWICE));
                    }
                    scenario = scenario.with(name, value);
                }
            }
        }
        // A link written by hand may leave out its task: it is the one that knows most of the keys.
        scenario.task = task.unwrap_or_else(|| {
            let unknown = |task: &Task| {
                let lacks_data = usize::from(scenario.data.is_some() && *task == Task::Price);
                lacks_data + scenario.settings.keys().filter(|name| table::named(*task, name).is_none()).count()
            };
            Task::ALL.map(|(task, _)| task).into_iter().min_by_key(unknown).unwrap_or(Task::Price)
        });
        let mut scenario = scenario.upgraded_from(version);
        problems.extend(scenario.set_aside_unknown());
        (scenario, problems)
    }
}

fn damaged() -> Problem {
    Problem::setting("data", say::DAMAGED_LINK_DATA)
}

fn too_large() -> Problem {
    Problem::data(say::link_too_large(MOST_DATA_BYTES >> 20))
}

fn pack(stored: &str) -> String {
    URL_SAFE_NO_PAD.encode(deflate::compress_to_vec_zlib(stored.as_bytes(), 9))
}

fn unpack(packed: &str) -> Result<Dataset> {
    let packed = URL_SAFE_NO_PAD.decode(packed).map_err(|_| damaged())?;
    let bytes = inflate::decompress_to_vec_zlib_with_limit(&packed, MOST_DATA_BYTES)
        .map_err(|error| if error.status == inflate::TINFLStatus::HasMoreOutput { too_large() } else { damaged() })?;
    let data = Dataset::from_stored(std::str::from_utf8(&bytes).map_err(|_| damaged())?);
    data.map_err(|problem| if problem.message() == work::refusal().message() { problem } else { damaged() })
}
