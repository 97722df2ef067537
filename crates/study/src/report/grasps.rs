//! The synergies of grasps, for one person and clustered across people.

use super::{Cell, Figure, Section, Table, listed, mean_text, numbered, transposed};
use crate::{
    Grasp, GraspClusters, Person, Study,
    chart::{HeatMap, Mark, Plot, Series, polar},
    grasps::PHASE_POINTS,
    names::Naming,
};

const TIME: &str = "Time (% of the grasp)";

pub(super) fn of_person(person: &Person, grasps: &[Grasp], names: Naming) -> Section {
    let counts: Vec<f32> = grasps
        .iter()
        .map(|grasp| grasp.weights.len() as f32)
        .collect();
    let row = |grasp: &Grasp| {
        vec![
            names.of(grasp.movement).into(),
            grasp.repetition_count.into(),
            grasp.weights.len().into(),
            Cell::Number(grasp.vaf as f32, 1),
        ]
    };
    let titles: Vec<String> = grasps
        .iter()
        .flat_map(|grasp| {
            numbered(
                &format!("{}, synergy", names.of(grasp.movement)),
                grasp.weights.len(),
            )
        })
        .collect();
    let all = |part: fn(&Grasp) -> &Vec<Vec<f32>>| -> Vec<Vec<f32>> {
        grasps.iter().flat_map(part).cloned().collect()
    };
    let unmet: Vec<u16> = grasps
        .iter()
        .filter(|grasp| !grasp.is_rule_met)
        .map(|grasp| grasp.movement)
        .collect();
    let remark = (!unmet.is_empty()).then(|| {
        format!(
            "No number of synergies met the rule for {}; the highest tried is used.",
            listed(&names.of_all(&unmet))
        )
    });
    Section {
        headlines: vec![
            (grasps.len().to_string(), "Grasps"),
            (mean_text(&counts, 1), "Synergies in each, mean ± SD"),
        ],
        sentences: remark.into_iter().collect(),
        tables: vec![
            Table::new(
                "grasps",
                "Each grasp",
                &["Grasp", "Repetitions", "Synergies", "VAF (%)"],
                grasps.iter().map(row),
            )
            .into_result(),
            Table::of_matrix(
                "weights",
                "Weights",
                ("Synergy", &titles),
                &person.channels,
                &all(|grasp| &grasp.weights),
            ),
            Table::of_matrix(
                "courses",
                "Temporal components",
                (TIME, &percents()),
                &titles,
                &transposed(&all(|grasp| &grasp.courses)),
            ),
        ],
        ..Section::new("Synergies of each grasp")
    }
}

fn percents() -> Vec<String> {
    (0..PHASE_POINTS)
        .map(|percent| percent.to_string())
        .collect()
}

pub(super) fn of_cohort(study: &Study, clusters: &GraspClusters) -> [Section; 3] {
    let count = clusters.centroids.len();
    let (titles, numbers) = (numbered("Cluster", count), numbered("", count));
    let square = |values, label, least| {
        HeatMap {
            rows: &titles,
            columns: &numbers,
            labels: ["Cluster", label],
            values,
            range: [least, 1.0],
            decimals: 2,
        }
        .draw()
    };
    let matrix =
        |name, title, values| Table::of_matrix(name, title, ("Cluster", &numbers), &titles, values);
    let share = |cluster| {
        100.0
            * clusters
                .memberships
                .iter()
                .filter(|&&each| each == cluster)
                .count() as f32
            / clusters.memberships.len().max(1) as f32
    };
    let shapes: Vec<(String, &[f32])> = (titles.iter().zip(&clusters.centroids).enumerate())
        .map(|(cluster, (title, centroid))| {
            (format!("{title} ({:.0}%)", share(cluster)), &centroid[..])
        })
        .collect();
    let course = |(title, course): (&String, &Vec<f32>)| {
        (
            title.clone(),
            vec![Series::even("", Mark::Line, [0.0, 1.0], course.clone())],
        )
    };
    let courses = Plot::new(
        [TIME, "Mean activation"],
        titles.iter().zip(&clusters.courses).map(course).collect(),
    );
    let channels = study
        .people
        .first()
        .map_or(&[][..], |person| &person.channels);
    let spatial = Section {
        figures: vec![
            Figure::new(
                "centroids",
                "Each cluster's centroid, with its share of the synergies",
                polar(&shapes),
            ),
            Figure::new(
                "dot-products",
                "Dot products of the centroids",
                square(&clusters.dot_products, "Dot product", 0.0),
            ),
        ],
        tables: vec![
            Table::of_matrix(
                "centroids",
                "Centroids",
                ("Channel", channels),
                &titles,
                &transposed(&clusters.centroids),
            ),
            matrix("dot-products", "Dot products", &clusters.dot_products),
        ],
        ..Section::new("Which muscles")
    };
    let temporal = Section {
        figures: vec![
            Figure::new(
                "courses",
                "Each cluster's mean temporal component",
                courses.draw(),
            ),
            Figure::new(
                "correlations",
                "Correlations of the temporal components",
                square(&clusters.course_correlations, "Pearson's r", -1.0),
            ),
        ],
        tables: vec![
            Table::of_matrix(
                "courses",
                "Mean temporal components",
                (TIME, &percents()),
                &titles,
                &transposed(&clusters.courses),
            ),
            matrix(
                "correlations",
                "Correlations",
                &clusters.course_correlations,
            ),
        ],
        ..Section::new("When in the grasp")
    };
    [overview(study, clusters), spatial, temporal]
}

fn overview(study: &Study, clusters: &GraspClusters) -> Section {
    let (count, threshold, distances) = (
        clusters.centroids.len(),
        study.pooling.distance_threshold,
        &clusters.normalised_distances,
    );
    let curve = Plot {
        thresholds: vec![(threshold, threshold.to_string())],
        choice: Some((count as f32, format!("{count} chosen"))),
        ..Plot::single(
            ["Number of clusters", "Normalised distance"],
            vec![Series::even("", Mark::Curve, [1.0, 1.0], distances.clone())],
        )
        .counting(distances.len())
    };
    let movements = study.names().of_all(&clusters.movements);
    let usage: Vec<Vec<f32>> = clusters
        .usage
        .iter()
        .map(|row| row.iter().map(|share| 100.0 * share).collect())
        .collect();
    let map = HeatMap {
        rows: &movements,
        columns: &numbered("", count),
        labels: ["Cluster", "People (%)"],
        values: &usage,
        range: [0.0, 100.0],
        decimals: 0,
    };
    let mut sentences = vec![match clusters.rule_count {
        Some(count) => format!(
            "{count} is the smallest number of clusters with a normalised distance under {threshold}."
        ),
        None => format!(
            "No number of clusters up to {} has a normalised distance under {threshold}, so the rule is not met.",
            distances.len()
        ),
    }];
    sentences.extend(match (study.pooling.cluster_count, clusters.rule_count) {
        (Some(asked), _) => Some(format!("You asked for {asked}.")),
        (None, None) => Some(format!(
            "From {count} on, one more lowers it by less than that, so {count} are shown."
        )),
        _ => None,
    });
    let row = |(count, &distance): (usize, &f32)| vec![count.into(), Cell::Number(distance, 3)];
    Section {
        headlines: vec![
            (study.people.len().to_string(), "Recordings"),
            (clusters.memberships.len().to_string(), "Synergies"),
            (count.to_string(), "Clusters"),
        ],
        sentences,
        figures: vec![
            Figure::new(
                "distances",
                "Mean distance from the centroids, as a share of that for one cluster",
                curve.draw(),
            ),
            Figure::new("usage", "Which grasp uses which cluster", map.draw()),
        ],
        tables: vec![
            Table::new(
                "distances",
                "Normalised distances",
                &["Clusters", "Normalised distance"],
                (1..).zip(distances).map(row),
            ),
            Table::of_matrix(
                "usage",
                "People who use each cluster, in per cent",
                ("Grasp", &movements),
                &numbered("Cluster", count),
                &usage,
            ),
            memberships(study, clusters),
        ],
        ..Section::new("Clusters of synergies")
    }
}

fn memberships(study: &Study, clusters: &GraspClusters) -> Table {
    let grasps = study.people.iter().flat_map(|person| {
        person
            .grasps()
            .into_iter()
            .flatten()
            .map(move |grasp| (person, grasp))
    });
    let synergies = grasps.flat_map(|(person, grasp)| {
        (1..=grasp.weights.len()).map(move |number| (person, grasp.movement, number))
    });
    let rows = synergies
        .zip(&clusters.memberships)
        .map(|((person, movement, number), cluster)| {
            vec![
                person.name.clone().into(),
                study.names().of(movement).into(),
                number.into(),
                cluster.saturating_add(1).into(),
            ]
        });
    Table::new(
        "memberships",
        "Every synergy's cluster",
        &["Recording", "Grasp", "Synergy", "Cluster"],
        rows,
    )
}
