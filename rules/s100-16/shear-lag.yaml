format: 1
id: s100-16-shear-lag
version: 1.1.0
title: Shear lag on a short span
source: AISI S100-16
clause: B4.3
evidence: confirmed
overrides: true
includes: [shared/1986-2016/shear-lag]
provisions:
  plate_lags: {clause: mechanics, value: true}
  span_ratio: {}
  shear_lag_factor: {}
  shear_lag_width: {}
  lagging_width: {}
  shear_lag_section: {}
  shear_lag_moment: {}
